\version "2.24.0"
\header { texidoc = "Vertical space opens a column by three staff spaces to the unit." }
\markup { \column { a b } \column { a \vspace #1 b } \column { a \vspace #-0.3 b } }
