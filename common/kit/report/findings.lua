-- Where papers and measurements differ, and what we added, from each paper's findings.md.
local blocks = require("blocks")
local data = require("data")

local findings = {}

local labels = pandoc.List({ "counter-example", "misprint", "unclear copy", "limit", "changed hardware", "new result" })

-- The text, followed by whichever of the div's remarks it has.
local function content_of(paper, div)
  local content = pandoc.List(div.content[1].content)
  for _, remark in ipairs({ { "conceded", "Conceded:" }, { "rests-on", "Rests on:" } }) do
    local text = div.attributes[remark[1]]
    if text then
      content:extend({ pandoc.Space(), pandoc.Emph(remark[2]), pandoc.Space() })
      content:extend(pandoc.utils.blocks_to_inlines(paper:read(text)))
    end
  end
  return content
end

-- A finding with no label of its own takes that of its claims, and is left out if none differs in this run.
local function finding_in(paper, div, covered, fault)
  local label, first, fallback = div.attributes.label, nil, nil
  for prefix in div.attributes.claims:gmatch("%S+") do
    for _, claim in ipairs(paper:claims_under(prefix)) do
      if not fallback or fallback.wall_clock and not claim.wall_clock then fallback = claim end
      if claim.verdict == "differs" and claim.finding ~= "" then
        covered[claim.claim] = true
        label = label or claim.finding
        if claim.finding ~= label then fault(("%s is labelled %s, in a finding labelled %s"):format(claim.claim, claim.finding, label)) end
        if not first or first.wall_clock and not claim.wall_clock then first = claim end
      end
    end
  end
  first = first or fallback
  if not (label and first) then return nil end
  if not labels:includes(label) then fault("there is no label " .. label) end
  for _, key in ipairs(label == "new result" and {} or { "place", "rests-on" }) do
    if not div.attributes[key] then fault(("the finding on %s has no `%s`"):format(first.claim, key)) end
  end
  return {
    claim = first.claim,
    label = label,
    place = div.attributes.place,
    wall_clock = first.wall_clock,
    headline = div.classes:includes("headline"),
    content = content_of(paper, div),
  }
end

-- The findings against the paper, and then the new results.
function findings.read(paper)
  local found, new, covered = pandoc.List(), pandoc.List(), {}
  local path = paper.folder .. "/findings.md"
  local function fault(message) paper.faults:insert(path .. ": " .. message) end
  for _, div in ipairs(paper:read(data.read(path) or "")) do
    if div.t == "Div" and div.attributes.claims and #div.content == 1 then
      local finding = finding_in(paper, div, covered, fault)
      if finding then (finding.label == "new result" and new or found):insert(finding) end
    else
      fault("each finding is one paragraph in a div with `claims`")
    end
  end
  for _, claim in ipairs(paper.claims) do
    -- No one can foresee what another machine's clock will say, nor why.
    if claim.verdict == "differs" and not covered[claim.claim] and not claim.wall_clock then
      fault("no finding covers claim " .. claim.claim)
    end
  end
  return found, new
end

local function item_of(finding, paper)
  local class = "verdict " .. finding.label:gsub(" ", "-")
  local item = pandoc.List({ pandoc.Link({ blocks.span(class, finding.label) }, "#" .. blocks.anchor_of(finding.claim)) })
  if paper then item:extend({ pandoc.Space(), pandoc.Strong(paper:link()) }) end
  if finding.place then item:extend(blocks.text((" (%s)"):format(finding.place))) end
  if paper or finding.place then item:insert(pandoc.Str(":")) end
  return { pandoc.Plain(item .. { pandoc.Space() } .. finding.content) }
end

local function list_of(papers, key, is_wanted)
  local items = {}
  for _, paper in ipairs(papers) do
    for _, finding in ipairs(paper[key]:filter(is_wanted)) do items[#items + 1] = item_of(finding, paper) end
  end
  return pandoc.Div(#items > 0 and { pandoc.BulletList(items) } or {}, { class = "findings" })
end

function findings.headlines(papers)
  local function is_headline(finding) return finding.headline end
  return { list_of(papers, "new_results", is_headline), list_of(papers, "findings", is_headline) }
end

function findings.new_results(papers)
  return list_of(papers, "new_results", function() return true end)
end

local function bullets_of(paper)
  return pandoc.BulletList(paper.findings:map(function(finding) return item_of(finding) end))
end

-- The chapter, with its own findings where it asks for them.
function findings.placed_in(paper)
  return paper.blocks:walk({
    Div = function(div)
      if not div.classes:includes("own-findings") then return nil end
      if #paper.findings == 0 then return {} end
      local summary = ("The findings in brief, with the choices that each rests on (%d)"):format(#paper.findings)
      return blocks.folded(blocks.text(summary), { bullets_of(paper) }, "fold findings")
    end,
  })
end

function findings.by_paper(papers)
  local sections = {}
  for _, paper in ipairs(papers) do
    if #paper.findings > 0 then
      sections[#sections + 1] = pandoc.Div({ pandoc.Para(pandoc.Strong(paper:link())), bullets_of(paper) })
    end
  end
  return pandoc.Div(sections, { class = "findings" })
end

return findings
