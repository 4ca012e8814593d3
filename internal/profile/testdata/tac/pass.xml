<ead xmlns:xlink="http://www.w3.org/1999/xlink">
  <archdesc level="collection">
    <did>
      <unittitle>word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word words</unittitle>
      <unitid>éééééééééééééééééééééééééééééééééééééééééééééééééé</unitid>
      <unitdate normal="1900-05/1900">word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word words</unitdate>
      <physdesc altrender="whole">
        <extent altrender="carrier whole">4 boxes</extent>
        <extent altrender="whole">.5 linear feet</extent>
        <dimensions>word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word words</dimensions>
      </physdesc>
    </did>
    <bioghist><head>History</head><p>Founded by <persname>Jane Doe</persname>.</p></bioghist>
    <otherfindaid><p><extptr xlink:href="list.pdf"/></p></otherfindaid>
    <controlaccess><subject>Harbors</subject></controlaccess>
    <dsc>
      <c level="file">
        <did>
          <unittitle>word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word ws</unittitle>
          <physdesc altrender="part"><extent altrender="part">2 folders</extent></physdesc>
          <container type="box" label="mixed_materials" encodinganalog="852">1</container>
          <container type="folder">2</container>
          <dao xlink:href="1.jpg" xlink:title="Scan" xlink:show="new"/>
        </did>
        <accessrestrict type="closed" altrender="2050"><p>Closed.</p></accessrestrict>
        <c level="item">
          <did><unitdate normal="-0044-03-15/20000229"/></did>
          <accessrestrict type="open"><p>Open.</p></accessrestrict>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
