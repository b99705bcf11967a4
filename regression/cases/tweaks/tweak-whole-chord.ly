\version "2.24.0"
\header { texidoc = "A tweak before a chord reaches all its heads." }
{ \tweak style #'cross <e' g' c''>2 <e' g' c''> }
