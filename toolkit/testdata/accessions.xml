<?xml version="1.0" encoding="UTF-8"?>
<accessionRecords>
  <record>
    <accessionNumber><composite>2001.014</composite></accessionNumber>
    <accessionDate>2001-05-04</accessionDate>
    <extentNumber>2.5</extentNumber>
    <extentType>Linear feet</extentType>
    <title>Anna Müller
      papers</title>
    <subjectLink>
      <subjectTerm>Harbors</subjectTerm>
      <subjectTermType>Topical Term (650)</subjectTermType>
      <subjectSource>Local sources</subjectSource>
    </subjectLink>
    <nameLink>
      <nameLinkFunction>Source</nameLinkFunction>
      <name>
        <nameType>Person</nameType>
        <contactCity>Bath</contactCity>
        <personalPrimaryName>Müller</personalPrimaryName>
      </name>
    </nameLink>
  </record>
</accessionRecords>
