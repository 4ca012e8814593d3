<?xml version="1.0" encoding="utf-8"?>
<!-- source.xml in the form that the exporter of ArchivesSpace 4.2.1 gives it, written from that exporter's source. -->
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<eadheader><eadid>ms7</eadid><filedesc><titlestmt><titleproper>Guide to the Lee papers <num>MS 7</num></titleproper></titlestmt>
<publicationstmt><publisher>Archives</publisher></publicationstmt></filedesc>
<profiledesc><creation>This finding aid was produced using ArchivesSpace on <date>2026-01-05</date>.</creation>
<langusage>Description is written in: <language langcode="und" scriptcode="Zyyy">Undetermined, Code for undetermined script script</language>.</langusage>
<descrules>Describing Archives: A Content Standard</descrules></profiledesc>
<revisiondesc><change><date>2001</date><item>Boxes renumbered</item></change></revisiondesc></eadheader>
<archdesc level="collection"><did><repository><corpname>Archives</corpname></repository>
<unittitle>Ann Lee's papers</unittitle>
<origination label="Creator"><persname source="local">Lee, Ann</persname></origination>
<unitid>MS 7</unitid><unitid type="aspace_uri">/repositories/2/resources/1</unitid>
<physdesc altrender="whole"><extent altrender="materialtype spaceoccupied">2 Linear Feet</extent></physdesc>
<unitdate datechar="creation" normal="1900/1950" type="inclusive">1900-1950</unitdate>
<abstract id="aspace_0123456789abcdef0123456789abcde1">Letters &amp; maps.</abstract>
<langmaterial><language langcode="dut">Dutch; Flemish</language></langmaterial></did>
<bioghist id="aspace_0123456789abcdef0123456789abcde2"><head>Biographical / Historical</head><p>A weaver.</p>
<chronlist><chronitem><date>1880</date><eventgrp><event>Born</event></eventgrp></chronitem></chronlist></bioghist>
<odd><head>Terms</head><list type="deflist"><defitem><label>ALS</label><item>A signed letter</item></defitem></list></odd>
<bibliography><head>Bibliography</head><bibref>Mills of Lowell, 1980</bibref></bibliography>
<index><indexentry><subject>Canals</subject><ref target="aspace_maps">Maps</ref></indexentry></index>
<controlaccess><geogname source="lcsh">Lowell</geogname><corpname source="local">Boott Mills</corpname></controlaccess>
<dsc>
<c01 id="aspace_0123456789abcdef0123456789abcde3" level="file"><did><unittitle>Letters</unittitle>
<unitid type="aspace_uri">/repositories/2/archival_objects/1</unitid>
<unitdate datechar="creation" normal="1910/1910">1910</unitdate>
<container id="aspace_a" label="Mixed Materials" type="box">1</container>
<container id="aspace_b" parent="aspace_a" type="folder">2</container></did>
<scopecontent><head>Scope and Contents</head><p>See <extref xlink:href="a.html">the list</extref>.</p>
<list type="ordered"><item>To her mother</item></list></scopecontent></c01>
<c01 audience="internal" id="aspace_maps" level="file"><did><unittitle>Maps</unittitle>
<dao xlink:actuate="onRequest" xlink:href="map.jpg" xlink:show="new" xlink:title="Scan" xlink:type="simple"><daodesc><p>Scan</p></daodesc></dao></did></c01>
</dsc></archdesc></ead>
