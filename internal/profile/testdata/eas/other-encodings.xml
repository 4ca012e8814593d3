<eac>
  <control countryEncoding="otherCountryEncoding" scriptEncoding="otherScriptEncoding"
    repositoryEncoding="otherRepositoryEncoding" dateEncoding="otherDateEncoding">
    <maintenanceAgency countryCode="USA"><agencyCode>InU</agencyCode></maintenanceAgency>
  </control>
  <cpfDescription><date languageOfElement="French" scriptOfElement="Latin" standardDate="circa"/></cpfDescription>
</eac>
