<ead>
  <eadheader> <!-- want langusage creation-date publisher -->
    <eadid mainagencycode="NL-Harbor">ms101</eadid>
    <filedesc><publicationstmt><publisher/></publicationstmt></filedesc>
    <profiledesc><creation><date/></creation><langusage>English</langusage></profiledesc>
    <revisiondesc>
      <change><date/><item>Dates corrected</item></change> <!-- want revision-date -->
    </revisiondesc>
  </eadheader>
  <archdesc level="series"> <!-- want archdesc-level-value origination custodhist otherfindaid originalsloc altformavail bibliography odd note scopecontent processinfo -->
    <did> <!-- want extent unittitle-text -->
      <unitid>101</unitid>
      <unitid> 101 </unitid> <!-- want unitid-repeated -->
      <unitid/> <!-- want unitid-empty -->
      <unitid/> <!-- want unitid-empty -->
      <unittitle> </unittitle>
      <unitdate/> <!-- want unitdate-label unitdate-empty unitdate-normal -->
      <unitdate label="Creation">1900</unitdate> <!-- want unitdate-normal -->
      <physdesc><extent/></physdesc>
      <origination><persname/></origination>
      <langmaterial><language>Dutch</language></langmaterial> <!-- want langcode scriptcode -->
    </did>
    <processinfo><head>Processing</head><p><date/></p></processinfo> <!-- want processinfo-date-empty -->
    <controlaccess><genreform>Maps</genreform></controlaccess> <!-- want subject geogname persname corpname -->
    <dsc type="othertype"> <!-- want dsc-othertype -->
      <c level="fonds"> <!-- want fonds -->
        <c level="subseries"/> <!-- want subseries -->
      </c>
      <c level="otherlevel"/> <!-- want otherlevel -->
      <c level="recordgrp"/> <!-- want recordgrp -->
      <c01 level="subgrp"/> <!-- want subgrp -->
      <c01 level="subseries"/>
    </dsc>
  </archdesc>
</ead>
