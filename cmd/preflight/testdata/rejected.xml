<ead xmlns="urn:isbn:1-931666-22-9">
<eadheader><eadid>ms2</eadid><filedesc><titlestmt><titleproper>Guide</titleproper></titlestmt></filedesc></eadheader>
<archdesc level="collection">
<did>
<unittitle>Papers</unittitle><unitid>MS 2</unitid><unitdate normal="1900/1950">1900-1950</unitdate>
<physdesc><extent>2 cubic_feet</extent></physdesc>
</did>
<dsc>
<c><did><unittitle>Folder 1</unittitle></did></c>
<c><did><unittitle>Folder 2</unittitle></did></c>
<c><did><unittitle>Folder 3</unittitle></did></c>
<c><did><unittitle>Folder 4</unittitle></did></c>
<c><did><unittitle>Folder 5</unittitle></did></c>
</dsc>
</archdesc>
</ead>
