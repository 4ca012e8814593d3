<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xi="http://www.w3.org/2001/XInclude">
<eadheader><filedesc><publicationstmt><xi:include href="address.xml"/></publicationstmt></filedesc></eadheader>
<archdesc level="collection"><did><unittitle>Mill records</unittitle><unitid>MS 1</unitid><unitdate normal="1900">1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<xi:include href="history.xml"/> <!-- want include-dropped -->
<dsc type="analyticover">
<c level="series"><did><unittitle>Letters</unittitle></did><scopecontent><p>To the owners.</p></scopecontent></c> <!-- want series-twice -->
</dsc>
<dsc type="in-depth">
<c level="series"><did><unittitle>Letters</unittitle></did><c level="file"><did><unittitle>A to Z</unittitle></did></c></c>
</dsc>
<dsc type="othertype">
<c level="series"><did><unittitle>Later additions</unittitle></did></c>
</dsc>
</archdesc>
</ead>
