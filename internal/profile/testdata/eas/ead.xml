<ead>
  <eadheader>
    <eadid countrycode="US" mainagencycode="US-InU">ms101</eadid>
    <eadid countrycode="us" mainagencycode="InU">ms101</eadid> <!-- want country-code agency-code -->
  </eadheader>
  <archdesc id="top">
    <unitid repositorycode="Harbor Archives">101</unitid> <!-- want agency-code -->
    <language langcode="ger" scriptcode="Latn"/>
    <language langcode="deu" scriptcode="215"/> <!-- want language-code script-code -->
    <persname normal="Doe, Jane" id="top"/> <!-- want id-repeated -->
    <ref target="top"/>
    <ref target="bottom"/> <!-- want target -->
    <unitdate era="ce" normal="19500504/1951"/>
    <unitdate era="CE" normal="1900-1950"/> <!-- want era date -->
    <unitdate normal="1950/"/> <!-- want date-range -->
    <date normal="1950/1900"/> <!-- want date-reversed -->
  </archdesc>
</ead>
