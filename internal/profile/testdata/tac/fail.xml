<ead xmlns:xlink="http://www.w3.org/1999/xlink">
  <archdesc level="collection">
    <did>
      <unittitle>word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word s</unittitle> <!-- want resource-title-length -->
      <unitid>word word word word word word word word word word s</unitid> <!-- want resource-unitid-length -->
      <unitdate>word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word s</unitdate> <!-- want date-length -->
      <physdesc> <!-- want physdesc-altrender -->
        <extent altrender="whole">Two boxes</extent> <!-- want resource-extent-number -->
        <extent altrender="whole">1,200 items</extent> <!-- want extent-comma -->
        <extent altrender="whole">0.5 linear feet</extent> <!-- want extent-zero -->
        <extent altrender="whole">2 linear feet (4 boxes)</extent> <!-- want extent-parentheses -->
        <extent altrender="whole">NaN boxes</extent> <!-- want extent-nan resource-extent-number -->
        <extent altrender="whole">1-2 boxes</extent> <!-- want extent-nan -->
        <extent altrender="whole" unit="boxes">12</extent> <!-- want extent-unit -->
        <extent altrender="carrier">4 boxes</extent> <!-- want extent-altrender extent-carrier-first -->
        <dimensions>word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word s</dimensions> <!-- want dimensions-length -->
      </physdesc>
    </did>
    <bioghist><bioghist><p>See <ptr target="r1"/>.</p></bioghist></bioghist> <!-- want pointer -->
    <scopecontent><head>Scope</head><p/></scopecontent> <!-- want note-empty -->
    <odd/> <!-- want note-empty -->
    <controlaccess>
      <persname>Doe, Jane<extptr xlink:href="doe.html"/></persname> <!-- want pointer -->
      <subject> </subject> <!-- want controlaccess-empty -->
    </controlaccess>
    <dsc>
      <c01> <!-- want level accessrestrict title-or-date -->
        <did>
          <unitdate/> <!-- want date-invalid -->
          <physdesc altrender="part"><extent altrender="part">A few leaves</extent></physdesc> <!-- want extent-number -->
          <container type="box"/> <!-- want container-empty -->
          <container label="" encodinganalog=" ">2</container> <!-- want container-type container-label container-encodinganalog -->
          <dao xlink:title=""/> <!-- want dao-title dao-show dao-href -->
        </did>
      </c01>
    </dsc>
    <dsc> <!-- want second-dsc -->
      <c level="file">
        <did>
          <unittitle>word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word wos</unittitle> <!-- want title-length -->
          <unittitle>The <emph>Gazette</emph></unittitle> <!-- want title-emph -->
          <unitdate normal="1950-05-04/1950-04"/> <!-- want date-reversed -->
          <unitdate normal="1900-02-29"/> <!-- want date-invalid -->
          <unitdate normal="1900-1950"/> <!-- want date-invalid -->
          <unitdate normal="1900/1910/1920"/> <!-- want date-invalid -->
        </did>
        <accessrestrict><p>Ask staff.</p></accessrestrict> <!-- want accessrestrict-type -->
        <accessrestrict type="review"><p>Ask staff.</p></accessrestrict> <!-- want accessrestrict-altrender -->
      </c>
    </dsc>
  </archdesc>
</ead>
