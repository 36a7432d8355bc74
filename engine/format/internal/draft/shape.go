package draft

// Shape asks whether typed lines of three words are a table or a list.
var Shape = Question{"shape", []Reading{
	{"table", "They were read as a table.", "Read them as a table"},
	{"moves", "They were read as moves.", "Read them as moves"},
}}
