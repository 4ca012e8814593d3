<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection"><did><unittitle>Mill records</unittitle><unitid>MS 1</unitid><unitdate normal="1900">1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did><dsc>
<c level="file"><did><unittitle>A</unittitle><container type="box">1</container><container type="folder">1</container></did></c>
<c level="file"><did><unittitle>B</unittitle><container type="folder">2</container></did></c> <!-- want folder-without-box -->
<c level="file"><did><unittitle>C</unittitle><container type="box">2</container><container type="folder">1</container></did></c>
<c level="file"><did><unittitle>D</unittitle><container type="folder">2</container></did></c> <!-- want folders-merged -->
<c level="file"><did><unittitle>E</unittitle><container type="box">2</container><container type="folder">3-5</container></did></c>
<c level="file"><did><unittitle>Oversize</unittitle><container type="folder">1a</container></did></c>
<c level="file"><did><unittitle>F</unittitle><container type="box">3-5</container></did></c> <!-- want box-range -->
<c level="file"><did><unittitle>G</unittitle><container type="box">6, 8</container></did></c> <!-- want box-range -->
<c level="file"><did><unittitle>H</unittitle><container type="box"/></did></c> <!-- want container-incomplete -->
<c level="file"><did><unittitle>I</unittitle><container type="folder">9</container></did></c>
</dsc></archdesc>
</ead>
