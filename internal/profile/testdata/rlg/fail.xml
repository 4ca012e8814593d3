<ead> <!-- want root-attributes -->
  <eadheader dateencoding="local"> <!-- want header-attribute header-attribute -->
    <eadid countrycode="us" encodinganalog="identifier" identifier="ms101">ms101 </eadid> <!-- want eadid-codes eadid-codes eadid-identifier eadid-identifier -->
    <filedesc>
      <titlestmt> <!-- want header-element header-element subtitle -->
        <titleproper>Harbor Survey records</titleproper> <!-- want encodinganalog -->
      </titlestmt>
      <publicationstmt>
        <publisher encodinganalog="publisher">Harbor Archives</publisher> <!-- want publisher -->
        <date encodinganalog="date">2020</date> <!-- want date-normal -->
      </publicationstmt>
      <notestmt><note><p>Free to use.</p></note></notestmt> <!-- want rights-note -->
    </filedesc>
    <revisiondesc><change><date normal="">xxxx</date><item/></change></revisiondesc> <!-- want placeholder -->
  </eadheader>
  <archdesc audience="internal"> <!-- want archdesc-attribute archdesc-attribute note note note -->
    <did> <!-- want summary-element summary-element summary-element origination -->
      <head>Summary:</head> <!-- want head-text head-colon -->
      <repository encodinganalog="850" label="Repository"> <!-- want repository summary-element -->
        <corpname>Harbor Archives</corpname> <!-- want repository repository -->
      </repository>
      <unitdate encodinganalog="245" normal="1900/1950">1900-1950</unitdate> <!-- want date-type date-range-type -->
      <unitid encodinganalog="099" label="Number">MS 101</unitid> <!-- want unitid label -->
      <langmaterial encodinganalog="546" label="Language"><language>English</language></langmaterial> <!-- want langcode -->
    </did>
    <bioghist encodinganalog="545"><p>Founded in 1900.</p></bioghist> <!-- want head -->
    <descgrp> <!-- want head-text note note note -->
      <head> Administrative Information</head>
      <processinfo encodinganalog="583"><head>Processing</head><p>By xxxx, in yyyy.</p></processinfo> <!-- want placeholder placeholder -->
    </descgrp>
    <dsc>
      <c01> <!-- want component-level -->
        <did> <!-- want component-title -->
          <container>1</container> <!-- want container-label -->
        </did>
      </c01>
      <c01 level="series"><did><unittitle>Letters</unittitle></did></c01> <!-- want component-title-date -->
    </dsc>
  </archdesc>
</ead>
