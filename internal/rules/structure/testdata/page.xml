<html> <!-- want no-resource -->
<body>Not found</body></html>
