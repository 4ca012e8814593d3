<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did><unittitle>Mill records</unittitle><unitid>MS 1</unitid><unitdate normal="1900">1900</unitdate><physdesc><extent>2 volumes</extent></physdesc>
  <origination label="source"><persname role="dnr">Reed, B.</persname></origination> <!-- want source-becomes-creator -->
  <origination><persname role="Donor">Reed, C.</persname></origination> <!-- want source-becomes-creator -->
  <origination label="Purchased from"><persname>Reed, K.</persname></origination> <!-- want source-becomes-creator -->
  <origination label="Creator"><persname role="dnr">Reed, D.</persname></origination>
  <origination label="Photographer"><persname>Reed, E.</persname></origination> <!-- want role-dropped -->
  <origination label="Photographer"><persname role="pht">Reed, F.</persname></origination>
  <origination><persname normal="Reed, Ann, 1870-1944">Ann</persname></origination> <!-- want normal-form-dropped -->
  <origination><persname normal="Reed, Gus"/></origination> <!-- want normal-form-dropped -->
  <origination><persname normal="Reed, Hal">Reed, Hal, 1870-1944.</persname></origination>
</did>
<controlaccess>
  <persname role="creator">Poe, A.</persname> <!-- want creator-becomes-subject -->
  <persname encodinganalog="100">Poe, B.</persname> <!-- want creator-becomes-subject -->
  <corpname encodinganalog="710$a">Poe and Sons</corpname> <!-- want creator-becomes-subject -->
  <persname encodinganalog="700" role="subject">Poe, C.</persname>
  <persname encodinganalog="600">Poe, D.</persname>
  <persname role="creator">Reed, D.</persname>
  <corpname>Reed &amp; Sons</corpname> <!-- want ampersand-in-field -->
  <persname><emph altrender="surname">Reed</emph><emph altrender="forename">Ida</emph></persname> <!-- want tags-in-field -->
</controlaccess>
</archdesc>
</ead>
