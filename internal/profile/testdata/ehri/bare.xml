<ead>
  <eadheader> <!-- want profiledesc langusage creation creation-date publisher -->
    <eadid> </eadid> <!-- want eadid eadid-agency -->
    <revisiondesc><list><item>Dates corrected</item></list></revisiondesc> <!-- want revision-date -->
  </eadheader>
  <archdesc> <!-- want archdesc-level origination langmaterial custodhist otherfindaid originalsloc altformavail bibliography odd note scopecontent controlaccess processinfo -->
    <did/> <!-- want unitdate extent unitid unittitle unittitle-text -->
    <dsc> <!-- want dsc-type -->
      <c01> <!-- want c01-level -->
        <c02> <!-- want c02-level -->
          <c03> <!-- want c03-level -->
            <c04> <!-- want c04-level -->
              <c05> <!-- want c05-level -->
                <c06 level=""> <!-- want c06-level -->
                  <c07/>
      </c06></c05></c04></c03></c02></c01>
      <c> <!-- want c01-level -->
        <c level="file"><c> <!-- want c03-level -->
          <c level="file"><c level="file"><c level="file"><c/></c></c></c> <!-- want c06-level -->
      </c></c></c>
    </dsc>
  </archdesc>
</ead>
