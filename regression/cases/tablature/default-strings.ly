\version "2.24.0"
\header { texidoc = "defaultStrings serves for chords that name no string." }
\new TabStaff { \set defaultStrings = #'(5 4) <d a>2 <e b> <e\4 b\2>1 }
