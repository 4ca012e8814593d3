<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection"><did><unittitle>Mill records</unittitle><unitid>MS 1</unitid><unitdate normal="1900">1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did><dsc>
<!-- Here a hyphen joins a series and a box. -->
<c level="file"><did><unittitle>A</unittitle><container type="box">1-1</container></did></c>
<c level="file"><did><unittitle>B</unittitle><container type="box">1-2</container></did></c>
<c level="file"><did><unittitle>C</unittitle><container type="box">2-1</container></did></c>
</dsc></archdesc>
</ead>
