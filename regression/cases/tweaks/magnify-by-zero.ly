\version "2.24.0"
\header { texidoc = "A staff cannot be magnified by zero." }
{
  \magnifyStaff #0 % expect error: wrong type for argument 1
  c''1
}
