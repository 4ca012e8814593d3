<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
  <eadheader><eadid>ms7</eadid></eadheader>
  <archdesc level="collection">
    <did>
      <unittitle>Lee papers &lt;script&gt;document.title = "owned"&lt;/script&gt;</unittitle>
      <unitid>MS 7</unitid>
      <unitdate normal="1900/1950">1900-1950</unitdate>
      <physdesc><extent>Two boxes</extent></physdesc>
      <langmaterial><language langcode="eng">English</language></langmaterial>
    </did>
    <dsc>
      <p>Ask staff first.</p>
      <c level="file">
        <did>
          <unittitle>Letters</unittitle>
          <container type="box">1</container>
          <dao xlink:href="javascript:alert(1)" xlink:title="Scan"/>
        </did>
      </c>
    </dsc>
  </archdesc>
</ead>
