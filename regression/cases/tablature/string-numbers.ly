\version "2.24.0"
\header { texidoc = "A string number decides the string, inside a chord or after it." }
\new TabStaff { e'4\1 e'\2 e'\3 e'\4 <a\4 cis'\3>2 <a cis'>\5\4 }
