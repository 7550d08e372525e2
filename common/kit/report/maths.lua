-- Formulas as MathML, mended where browsers would set pandoc's badly.

local function as_mathml(formula)
  local page = pandoc.Pandoc({ pandoc.Plain({ formula }) })
  local html = pandoc.write(page, "html", { html_math_method = "mathml", wrap_text = "none" })
  if not html:find("<math") then return nil end
  -- Without a maths font, even the brackets of (x, y) stretch to thrice their height.
  if not (html:find("<mfrac") or html:find("<mtable")) then html = html:gsub('stretchy="true"', 'stretchy="false"') end
  -- A minus after another operator is a sign, and takes no space.
  html = html:gsub("([(,=]</mo>)<mo>−</mo>", '%1<mo form="prefix">−</mo>')
  -- A long formula scrolls, so it must take the keyboard's focus.
  html = html:gsub('<math display="block"', '%0 tabindex="0"')
  return pandoc.RawInline("html", (html:gsub("%s+$", "")))
end

-- A line may break after a formula, and would then begin with its comma.
local function with_punctuation_kept(inlines)
  for place = #inlines - 1, 1, -1 do
    local formula, after = inlines[place], inlines[place + 1]
    if formula.t == "Math" and formula.mathtype == "InlineMath" and after.t == "Str" then
      inlines[place] = pandoc.Span({ formula, inlines:remove(place + 1) }, { class = "unbroken" })
    end
  end
  return inlines
end

return function(content)
  return content:walk({ Inlines = with_punctuation_kept }):walk({
    traverse = "topdown",
    -- The site's headings are plain text.
    Header = function(header) return header, false end,
    Math = as_mathml,
  })
end
