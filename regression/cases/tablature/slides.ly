\version "2.24.0"
\header { texidoc = "A slide along one string rises or falls with the pitch." }
\new TabStaff { a4\3\glissando c'\3\glissando a2\3 <e a>2\glissando <fis b\3> }
