 <?xml version="1.0" encoding="ISO-8859-1"?> <!-- want xml-prolog encoding-garbled -->
<!DOCTYPE ead PUBLIC "+//ISBN 1-931666-00-8//DTD ead.dtd//EN" [ <!-- want xml-doctype -->
<!ENTITY address SYSTEM "address.ent">
]>
<e:ead xmlns:e="urn:isbn:1-931666-22-9"> <!-- want element-prefix -->
<e:archdesc level="collection" level="fonds"> <!-- want xml-attribute-repeated -->
<e:did><e:unitid>MS 101</e:unitid><e:unitdate>1900</e:unitdate><e:physdesc><e:extent>2 volumes</e:extent></e:physdesc>
  <e:unittitle>Café & quay</e:unittitle> <!-- want xml-bare-character -->
  <e:abstract>Caf&eacute;</e:abstract> <!-- want xml-entity -->
  <e:physloc>At &address;</e:physloc> <!-- want entity-file -->
  <e:physloc><e:extref xlink:href="a">Shelf</e:extref></e:physloc> <!-- want xml-unbound-prefix -->
  <e:physloc>Bell&#7;</e:physloc> <!-- want xml-control-character -->
  <!-- Harbors -- Maine --> <!-- want xml-comment -->
</e:did>
</e:archdesc>
</e:ead>
stray <!-- want xml-trailing-text -->
