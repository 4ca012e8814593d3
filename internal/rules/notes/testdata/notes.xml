<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did><unittitle>Harbor Survey records</unittitle><unitid>MS 101</unitid><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<bioghist><head>History</head></bioghist> <!-- want element-empty -->
<scopecontent><p>Under &lt; 5 tons.</p>
  <arrangement><p>By date.</p></arrangement> <!-- want note-nested -->
</scopecontent>
<odd><p>Before.</p><list><item>One</item></list><p>Between.</p><list><item>Two</item></list><p>After.</p></odd>
<odd><list><item>Outer <list><item>Inner</item></list></item></list></odd> <!-- want list-dropped -->
<odd><list><defitem><label>Term</label><item>Meaning</item></defitem></list></odd> <!-- want list-dropped -->
<odd><list type="deflist">
  <defitem><label/><item>Meaning</item></defitem> <!-- want list-item-incomplete -->
</list></odd>
<relatedmaterial><archref><unittitle>Other papers</unittitle>
  <unitdate>1800</unitdate> <!-- want reference-attached -->
</archref></relatedmaterial>
<index>
  <indexentry><namegrp><persname>Ames</persname></namegrp></indexentry> <!-- want index-entry-incomplete index-part-dropped -->
  <indexentry><persname>Ames</persname><subject>Tides</subject></indexentry> <!-- want index-entry-merged -->
  <indexentry><subject>Tides</subject><ref target="a">Box 1</ref></indexentry>
  <indexentry><subject>Rope</subject><ptr target="a"/></indexentry> <!-- want index-pointer-dropped -->
</index>
<bibliography><chronlist> <!-- want note-left-empty -->
  <head>By year</head> <!-- want element-misplaced -->
  <chronitem><date>1900</date><event>First edition</event></chronitem>
</chronlist></bibliography>
</archdesc>
</ead>
