<ead><archdesc>
<did><unittitle>Letters
</did> <!-- want xml-malformed -->
