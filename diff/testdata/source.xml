<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<eadheader><eadid>ms7</eadid><filedesc><titlestmt><titleproper>Guide to the Lee papers</titleproper></titlestmt></filedesc>
<profiledesc><descrules>dacs</descrules></profiledesc>
<revisiondesc><change><date>2001</date><item>Boxes renumbered</item></change></revisiondesc></eadheader>
<archdesc level="collection"><did><unittitle>Ann Lee’s papers</unittitle><unitid>MS 7</unitid>
<unitdate normal="1900/1950">1900-1950</unitdate>
<physdesc><extent>2 linear_feet</extent></physdesc>
<origination><persname source="local">Lee, Ann</persname></origination>
<abstract>Letters &amp; maps.</abstract>
<langmaterial><language langcode="dut"/></langmaterial></did>
<bibliography><bibref>Mills of Lowell, 1980</bibref></bibliography>
<index><indexentry><subject>Canals</subject><ref target="maps">Maps</ref></indexentry></index>
<bioghist><p>A weaver.</p>
<chronlist><chronitem><date>1880</date><event>Born</event></chronitem></chronlist></bioghist>
<odd><head>Terms</head><list type="deflist"><defitem><label>ALS</label><item>A signed letter</item></defitem></list></odd>
<controlaccess><corpname source="local">Boott Mills</corpname><geogname source="lcsh">Lowell</geogname></controlaccess>
<dsc>
<c level="file"><did><unittitle>Letters</unittitle><unitdate normal="1910">1910</unitdate>
<container type="box">1</container><container type="folder">2</container></did>
<scopecontent><p>See <extref xlink:href="a.html">the list</extref>.</p>
<list><item>To her mother</item></list></scopecontent></c>
<c level="file" id="maps" audience="internal"><did><unittitle>Maps</unittitle>
<dao xlink:href="map.jpg" xlink:title="Scan"/></did></c>
</dsc></archdesc></ead>
