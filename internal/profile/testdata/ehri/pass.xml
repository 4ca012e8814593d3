<ead>
  <eadheader>
    <eadid mainagencycode="NL-Harbor">ms101</eadid>
    <filedesc>
      <titlestmt><titleproper>Guide to the Harbor Survey records</titleproper></titlestmt>
      <publicationstmt><publisher>Harbor Archives</publisher></publicationstmt>
    </filedesc>
    <profiledesc>
      <creation>Encoded in <date>2020</date></creation>
      <langusage><language langcode="eng" scriptcode="Latn">English</language></langusage>
    </profiledesc>
    <revisiondesc><change><date>2021</date><item>Dates corrected</item></change></revisiondesc>
  </eadheader>
  <archdesc level="recordgrp">
    <did>
      <unitid>101</unitid>
      <unittitle/>
      <unittitle>Harbor Survey records, <unitdate label="Creation" normal="1900/1950">1900-1950</unitdate></unittitle>
      <physdesc><extent>2 boxes</extent></physdesc>
      <origination><corpname>Harbor Survey</corpname></origination>
      <langmaterial><language langcode="dut" scriptcode="Latn">Dutch</language></langmaterial>
      <note><p>Stored off site.</p></note>
    </did>
    <descgrp>
      <custodhist><p>Kept by the harbor master.</p></custodhist>
      <processinfo><p>Described in <date>2020</date>.</p></processinfo>
    </descgrp>
    <otherfindaid><p>A card index.</p></otherfindaid>
    <originalsloc><p>With the port.</p></originalsloc>
    <altformavail><p>On microfilm.</p></altformavail>
    <bibliography><p>None known.</p></bibliography>
    <odd><p>Some damp.</p></odd>
    <scopecontent><p>Soundings.</p></scopecontent>
    <controlaccess><subject>Harbors</subject><controlaccess><geogname>Rotterdam</geogname></controlaccess></controlaccess>
    <controlaccess><persname>Doe, Jane</persname><corpname>Harbor Survey</corpname></controlaccess>
    <dsc type="othertype" othertype="boxlist">
      <c01 level="recordgrp">
        <did><unitid>1</unitid><unittitle>Office</unittitle><unitdate label="Creation" normal="1900"/><physdesc><extent>1 box</extent></physdesc></did>
        <c02 level="subgrp"><c03 level="series"><c04 level="subseries"><c05 level="subseries">
          <c06 level="otherlevel" otherlevel="bundle"/>
        </c05></c04></c03></c02>
      </c01>
      <c level="subgrp"><c level="subgrp"/></c>
    </dsc>
  </archdesc>
</ead>
