\version "2.24.0"
\header { texidoc = "String numbers are circled, or roman on request." }
{ e'4\4 <g'\3 b'\2> \romanStringNumbers e'\4 e''\1 }
