\version "2.24.0"
\header { texidoc = "Line comments and block comments hide notes: only three are left." }
{
  c'2 % d'2
  %{ e'2
     f'2 %} g'2
  c''1
}
