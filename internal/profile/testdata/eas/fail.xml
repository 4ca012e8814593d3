<eac>
  <control languageEncoding="iso639-1">
    <maintenanceAgency countryCode="UK"> <!-- want country-code maintenance-agency -->
      <agencyName> </agencyName>
    </maintenanceAgency>
    <maintenanceHistory><maintenanceEvent id="m1"><eventDateTime/></maintenanceEvent></maintenanceHistory> <!-- want event-date -->
  </control>
  <cpfDescription>
    <agencyCode>InU</agencyCode> <!-- want agency-code -->
    <language languageCode="fre" scriptCode="latn"/> <!-- want language-code script-code -->
    <nameEntry languageOfElement="French" scriptOfElement="Latin"/> <!-- want language-code script-code -->
    <nameEntry id="m1"/> <!-- want id-repeated -->
    <nameEntry sourceReference="m1" maintenanceEventReference="m1 m2"/> <!-- want reference reference -->
    <nameEntry conventionDeclarationReference="c1" localTypeDeclarationReference=""/> <!-- want reference reference -->
    <nameEntry target="m1 nowhere"/> <!-- want target -->
    <date era="AD" standardDate="circa 1900"/> <!-- want era date -->
    <date standardDate="1900/"/> <!-- want date-range -->
    <date standardDate="1950..1900"/> <!-- want date-reversed -->
    <date notAfter="1900/1910"/> <!-- want date-range-place -->
    <toDate standardDate="1900..1910"/> <!-- want date-range-place -->
  </cpfDescription>
</eac>
