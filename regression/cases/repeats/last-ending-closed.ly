\version "2.24.0"
\header { texidoc = "The last ending has a hook at a final bar line." }
{ \repeat volta 2 { f'1 } \alternative { { g'1 } { f'1 } } \bar "|." }
