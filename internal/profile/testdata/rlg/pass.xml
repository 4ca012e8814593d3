<ead id="guide">
  <eadheader dateencoding="iso8601" findaidstatus="edited">
    <eadid countrycode="US" mainagencycode="InU-Ar" encodinganalog="identifier" identifier="InU-Ar-VAA1">InU-Ar-VAA1</eadid>
    <filedesc>
      <titlestmt>
        <titleproper encodinganalog="title">Harbor Survey records, <date>1900-1950</date></titleproper>
        <subtitle>A guide</subtitle>
        <author encodinganalog="creator">Staff</author>
      </titlestmt>
      <publicationstmt>
        <publisher encodinganalog="publisher">Indiana University
          Digital Library Program</publisher>
        <date encodinganalog="date" normal="2020">2020</date>
      </publicationstmt>
      <notestmt><note encodinganalog="rights"><p>Free to use.</p></note></notestmt>
    </filedesc>
    <profiledesc>
      <creation>Encoded in <date normal="2020">2020</date></creation>
      <langusage><language encodinganalog="language" langcode="eng">English</language></langusage>
    </profiledesc>
    <revisiondesc><change><date normal="2021">2021</date><item>Dates corrected</item></change></revisiondesc>
  </eadheader>
  <archdesc level="collection" audience="external" type="inventory">
    <did>
      <head>Summary Information</head>
      <repository encodinganalog="850" label="Repository" id="archives">
        <corpname normal="Indiana University, Bloomington. Office of University Archives and Records Management">Indiana University Office of University Archives and Records Management</corpname>
        <address><addressline>Bloomington</addressline></address>
      </repository>
      <origination label="Creator"><persname encodinganalog="100 1">Doe, Jane</persname><corpname encodinganalog="110 2">Harbor Survey</corpname></origination>
      <unittitle encodinganalog="245$a" label="Title">Harbor Survey records</unittitle>
      <unitdate encodinganalog="245$f" normal="1900/1950" type="inclusive">1900-1950</unitdate>
      <unitid encodinganalog="099" label="Collection No.">C101</unitid>
      <physdesc encodinganalog="300$a" label="Extent"><extent>2 boxes</extent></physdesc>
      <langmaterial encodinganalog="546" label="Language"><language langcode="eng">English</language></langmaterial>
      <abstract encodinganalog="520" label="Abstract">Soundings.</abstract>
    </did>
    <accessrestrict encodinganalog="506"><head>Access</head><p>Open.</p></accessrestrict>
    <bioghist encodinganalog="545"><head>History</head><p>Founded in 1900.</p></bioghist>
    <arrangement encodinganalog="351"><head>Arrangement</head><p>By year.</p></arrangement>
    <scopecontent encodinganalog="520"><head>Scope</head><p>Soundings.</p></scopecontent>
    <separatedmaterial encodinganalog="544 0"><head>Separated</head><p>Maps.</p></separatedmaterial>
    <relatedmaterial encodinganalog="544 1"><head>Related</head><p>Port records.</p></relatedmaterial>
    <controlaccess>
      <head>Indexing Terms</head>
      <controlaccess>
        <persname encodinganalog="700" source="lcnaf">Doe, Jane</persname>
        <famname encodinganalog="100" source="lcnaf">Doe family</famname>
        <corpname encodinganalog="711" source="lcnaf">Harbor Congress</corpname>
      </controlaccess>
    </controlaccess>
    <descgrp>
      <head>Administrative Information</head>
      <accruals encodinganalog="584"><head>Accruals</head><p>None.</p></accruals>
      <acqinfo encodinganalog="541"><head>Source</head><p>Gift.</p></acqinfo>
      <userestrict encodinganalog="540"><head>Use</head><p>Free.</p></userestrict>
      <prefercite encodinganalog="524"><head>Citation</head><p>Harbor Survey records.</p></prefercite>
      <custodhist encodinganalog="561"><head>Custody</head><p>The port.</p></custodhist>
      <appraisal encodinganalog="583$a"><head>Appraisal</head><p>All kept.</p></appraisal>
      <processinfo encodinganalog="583"><head>Processing</head><p>By staff, in 2020.</p></processinfo>
    </descgrp>
    <dsc>
      <c01 level="series">
        <did><unittitle>Letters, <unitdate normal="1900/1910" type="inclusive">1900-1910</unitdate></unittitle></did>
        <controlaccess><persname encodinganalog="700" source="local">Roe, Richard</persname><subject>Tides</subject></controlaccess>
        <c02 level="file"><did><container label="Box">1</container><unitdate normal="1900">1900</unitdate></did>
          <c03 level="file"><c04 level="file"><c05 level="file"><c06 level="file"><c07 level="file">
            <c08 level="file"><c09 level="file"><c10 level="file"><c11 level="file"><c12 level="item"/></c11></c10></c09></c08>
          </c07></c06></c05></c04></c03>
        </c02>
      </c01>
    </dsc>
  </archdesc>
</ead>
