\version "2.24.0"
\header { texidoc = "Italian tablature has the first string at the bottom." }
\new TabStaff \with { stringOneTopmost = ##f } { e,4 c a g' }
