<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<eadheader audience="internal"> <!-- want header-internal -->
  <eadid>ms101</eadid>
  <filedesc>
    <titlestmt>
      <titleproper>Guide to the Harbor Survey records</titleproper> <!-- want header-dropped -->
      <titleproper>Harbor Survey</titleproper>
    </titlestmt>
    <publicationstmt><publisher>Harbor Archives</publisher></publicationstmt> <!-- want always-dropped -->
  </filedesc>
  <revisiondesc>
    <change><item>Encoded.</item></change> <!-- want revision-incomplete -->
  </revisiondesc>
</eadheader>
<archdesc> <!-- want level-missing -->
  <did> <!-- want title-missing identifier-missing date-missing -->
    <langmaterial/> <!-- want language-missing -->
    <physdesc><extent>Two boxes</extent></physdesc> <!-- want extent-missing -->
    <repository>Harbor Archives</repository>
  </did>
</archdesc>
</ead>
