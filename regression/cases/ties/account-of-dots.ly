\version "2.24.0"
\header { texidoc = "The account of a tie charges it for each dot that it comes near." }
\paper { debug-tie-scoring = ##t ragged-right = ##f }
{
  \override Tie.details.dot-collision-clearance = #1.5
  \override Tie.details.dot-collision-penalty = #2
  d''2.~ d''4 f'2.~ f'4 s1 \break <g' e''>2.~ q4 a'2._~ a'4 s1
}
