\version "2.24.0"
\header { texidoc = "Stems under a knee are evenly spaced, also before a chord with a head across its stem." }
{ \stemUp g8[ \stemDown <c''' d'''> \stemUp <a g> \stemDown <d''' c'''>] }
