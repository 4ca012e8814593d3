<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<eadheader><eadid>ms7</eadid><filedesc><titlestmt><titleproper>Guide</titleproper></titlestmt></filedesc></eadheader>
<archdesc level="collection">
  <did>
    <unittitle>Lee papers</unittitle>
    <unitid>MS 7</unitid>
    <unitdate normal="1900/1950">1900-1950</unitdate>
    <physdesc><extent>2 hatboxes</extent></physdesc>
    <origination><persname source="naf" authfilenumber="n123">Lee, Ada</persname></origination>
  </did>
  <scopecontent><p>Letters on the harbor.</p></scopecontent>
  <controlaccess>
    <subject source="lcsh">Harbors</subject>
    <corpname source="local">Harbor Board</corpname>
  </controlaccess>
  <dsc>
    <c level="series" id="letters"><did><unittitle>Letters</unittitle></did>
      <c level="file"><did><unittitle>To Ann</unittitle><unitdate>1901</unitdate>
        <container type="box" label="mixed_materials [3900]">1</container><container type="folder">1</container></did></c>
      <c level="file" audience="internal"><did><unittitle>To Bo</unittitle></did></c>
      <c level="file"><did><unittitle>To Cy</unittitle></did>
        <c level="item"><did><unittitle>Sketch</unittitle><dao xlink:href="https://example.org/1" xlink:title="Scan"/></did></c>
      </c>
    </c>
  </dsc>
</archdesc>
</ead>
