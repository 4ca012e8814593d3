<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did><unittitle>Harbor Survey records</unittitle><unitid>MS 101</unitid><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<dsc>
  <c level="file"><did><unittitle>Too soon</unittitle>
    <container type="folder" parent="b1">1</container> <!-- want container-parent-first -->
  </did></c>
  <c level="file"><did><unittitle>Chained</unittitle>
    <container type="box" id="b9">9</container>
    <container type="folder">1</container>
    <container type="item">1</container>
    <container type="page">4</container> <!-- want container-dropped -->
    <container type="folder" parent="nowhere">2</container> <!-- want container-dropped -->
  </did></c>
  <c level="file"><did><unittitle>Two boxes</unittitle>
    <container type="box" id="b7">7</container>
    <container type="box">8</container> <!-- want container-nested -->
    <container type="folder" parent="b7"/> <!-- want container-incomplete -->
  </did></c>
  <c level="file"><did><unittitle>Above</unittitle><container type="box" id="b6">6</container></did>
    <c level="item"><did><unittitle>Below</unittitle>
      <container type="folder" parent="b6">1</container> <!-- want container-moved -->
    </did></c>
  </c>
  <c level="file"><did><unittitle>Barcodes</unittitle>
    <container type="box" id="c1" label="text [31a]">20</container>
    <container type="box" id="c2" label="text [31a]">21</container> <!-- want barcode-reused -->
    <container type="box" id="c3" label="text [31A]">22</container> <!-- want barcode-repeated -->
    <container type="box" id="c4" label="">23</container> <!-- want container-label -->
  </did></c>
  <c level="series"><did><unittitle>Letters</unittitle></did>
    <c level="file"><did><unittitle>A</unittitle><container type="box">1</container><container type="folder">1</container></did></c>
  </c>
  <c level="series"><did><unittitle>Diaries, in the same box</unittitle></did>
    <c level="file"><did><unittitle>B</unittitle><container type="box">1</container><container type="folder">2</container></did></c>
  </c>
  <c level="series"><did><unittitle>Maps, numbered afresh</unittitle></did>
    <c level="file"><did><unittitle>C</unittitle><container type="box">1</container><container type="folder">1</container></did></c> <!-- want boxes-merged -->
  </c>
</dsc>
</archdesc>
</ead>
