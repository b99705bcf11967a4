\version "2.26.0"
\header { texidoc = "Standard pedal marks are alike on both sides, a substitution is tied, and bows turn over below." }
{ \set toeHeelStyle = #'standard a'4\ltoe b'\rtoe a'\lheel b'\rtoeheel a'2_\upbow a'_\downbow }
