<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
  <eadheader>
    <eadid>ms101</eadid>
    <filedesc><titlestmt><titleproper>Guide to the Harbor Survey records</titleproper></titlestmt></filedesc>
  </eadheader>
  <archdesc level="collection">
    <did>
      <unittitle>Harbor Survey records</unittitle>
      <unitid>MS 101</unitid>
      <unitdate normal="1900/1950">1900-1950</unitdate>
      <physdesc><extent>2 linear feet</extent><extent altrender="carrier">4 boxes</extent></physdesc>
    </did>
  </archdesc>
</ead>
