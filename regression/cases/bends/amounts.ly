\version "2.24.0"
\header { texidoc = "The amount counts whole tones and their quarters." }
\new TabStaff { a4\^ aih a\^ bes a\^ bih\3 a\^ c'\3 }
