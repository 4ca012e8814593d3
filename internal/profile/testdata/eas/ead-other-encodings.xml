<ead>
  <eadheader langencoding="ISO639-1" countryencoding="marc" scriptencoding="local" repositoryencoding="marc" dateencoding="local">
    <eadid countrycode="xxu" mainagencycode="InU">ms101</eadid>
  </eadheader>
  <archdesc>
    <language langcode="de" scriptcode="Latin"/>
    <language langcode="ger"/> <!-- want language-code -->
    <unitdate normal="1900-1950"/>
  </archdesc>
</ead>
