\version "2.24.0"
\header { texidoc = "The note after a pre-bend that is held at its pitch is shown in parentheses." }
\new TabStaff { a'4\preBendHold \^ a'\^ g' r a'\preBend \^ a'\^ g' r }
