<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:ns2="http://www.w3.org/1999/xlink">
<eadheader countryencoding="iso3166-1">
<eadid identifier="ark:/99999/fk4mill" countrycode="US">ms1</eadid> <!-- want attribute-dropped -->
</eadheader>
<archdesc level="collection" type="inventory">
<did><unittitle>Mill records</unittitle><unitid>MS 1</unitid><unitdate normal="1900">1900</unitdate><physdesc><extent>2 volumes</extent></physdesc>
  <unitdate datechar="digitized" normal="2019">2019</unitdate> <!-- want date-kind-dropped -->
  <unitdate label="Date of publication" normal="1901">1901</unitdate> <!-- want date-kind-dropped -->
  <unitdate datechar="Creation" label="Dates:" normal="1902">1902</unitdate>
  <unitdate datechar="copyright" normal="1903">copyright 1903</unitdate>
  <unitdate datechar="date_affinee" normal="1904">1904</unitdate>
  <physdesc label="Prints"><extent>2 sheets</extent></physdesc> <!-- want attribute-dropped -->
  <physdesc label="Maps"><extent>3 sheets</extent></physdesc>
  <physdesc label="Physical description:"><extent>4 sheets</extent></physdesc>
  <langmaterial><language xmlns="urn:isbn:1-931666-22-9" langcode="fre">French</language></langmaterial> <!-- want namespace-repeated -->
  <langmaterial xmlns="urn:isbn:1-931666-22-9"><language langcode="eng">English</language></langmaterial>
</did>
<odd type="gaps"><p>1910 to 1912</p></odd> <!-- want attribute-dropped -->
<userestrict type="copyright"><head>Copyright</head><p>The mill's.</p></userestrict>
<scopecontent>
  <p>See <extref ns2:href="https://example.org/mill">the survey</extref>.</p> <!-- want prefix-stored -->
  <p>See <extref xmlns:l="http://www.w3.org/1999/xlink" l:href="https://example.org/">the town</extref>.</p>
  <p>By <persname normal="Reed, Ann" role="author">Ann</persname>.</p>
  <p>See <ref target="t1">letters</ref> and <ref target="c2">maps</ref>.</p>
</scopecontent>
<dsc>
<c level="file"><did><unittitle id="t1">Letters</unittitle></did></c> <!-- want link-target-lost -->
<c level="file" id="c2"><did><unittitle id="t2">Maps</unittitle></did>
  <daogrp>
    <daoloc xlink:href="a.jpg" xlink:label="8&quot;"/> <!-- want attribute-quote -->
    <daoloc xlink:href="b.jpg"/> <!-- want attribute-dropped -->
  </daogrp>
</c>
<c level="file"><did><unittitle>Plans</unittitle></did><daogrp><daoloc xlink:href="c.jpg" xlink:label="8”"/></daogrp></c>
</dsc>
</archdesc>
</ead>
