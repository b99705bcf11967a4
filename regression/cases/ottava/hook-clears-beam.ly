\version "2.24.0"
\header { texidoc = "The hook of a bracket keeps clear of a beam that runs on under it." }
{ e'8[ \ottava 1 f'' g'' \ottava 0 c''] \stemUp a'8[ \ottava 1 a'' b'' \ottava 0 e''] }
