\version "2.24.0"
\header { texidoc = "A held bend is a dashed line." }
\new TabStaff { g'4\^ a'\bendHold \^ a'\^ g' }
