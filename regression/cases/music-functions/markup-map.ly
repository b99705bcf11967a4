\version "2.24.0"
\header { texidoc = "Every text is put in a box." }
\markupMap TextScriptEvent.text \markup \box \etc { c''2^"pizz." c''^"arco" }
