<eac>
  <control languageEncoding="iso639-2b">
    <maintenanceAgency countryCode="US"><agencyCode>US-InU-Ar</agencyCode></maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent id="m1"><eventDateTime standardDateTime="2020"/></maintenanceEvent>
      <maintenanceEvent><eventDateTime>Spring 2021</eventDateTime></maintenanceEvent>
    </maintenanceHistory>
    <sources><source id="s1" target="name"><citedRange id="s2">p. 4</citedRange></source></sources>
    <conventionDeclaration id="c1"/>
    <localTypeDeclaration id="l1"/>
  </control>
  <cpfDescription>
    <nameEntry id="name" languageOfElement="fre" scriptOfElement="Latn" sourceReference="s1 s2"
      conventionDeclarationReference="c1" localTypeDeclarationReference="l1" maintenanceEventReference="m1"/>
    <date era="ce" standardDate="1900/1950-05"/>
    <date notBefore="190X" notAfter="1950-05-04~"/>
    <dateRange><fromDate standardDate="1900"/><toDate standardDate="1950"/></dateRange>
  </cpfDescription>
</eac>
