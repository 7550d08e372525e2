-- The pandoc filter that assembles the book's pages. It writes them for the site, and returns them as one document.
local blocks = require("blocks")
local read_chapter = require("chapter")
local data = require("data")
local planted_faults = require("faults")
local findings = require("findings")
local frame = require("frame")
local with_mathml = require("maths")
local scoreboard = require("scoreboard")
local write_site = require("site")
local summary = require("summary")
local twins = require("twins")

local last_of_the_thesis = 10

-- A link to nowhere is a fault. In a book of one chapter, a link to another becomes plain text.
local function with_checked_links(content, targets, faults)
  local is_whole_book = os.getenv("REPORT_WHOLE") == "yes"
  return content:walk({
    Link = function(link)
      local target = link.target:match("^#(.*)")
      if not target or targets[target] then return nil end
      if is_whole_book then faults:insert("nothing has the identifier of the link to #" .. target) end
      return link.content
    end,
  })
end

local function pages_of(opening, faults)
  local papers, chapters, pages = pandoc.List(), pandoc.List(), pandoc.List()
  local function add(name, part, content) pages:insert({ name = name, part = part, blocks = pandoc.Blocks(content) }) end
  local function next_letter(skipped) return string.char(65 + #chapters - #papers + (skipped or 0)) end
  for folder in os.getenv("REPORT_CHAPTERS"):gmatch("%S+") do
    local chapter = read_chapter(folder, next_letter(), faults)
    chapters:insert(chapter)
    if folder:match("^papers/") then
      chapter.findings, chapter.new_results = findings.read(chapter)
      papers:insert(chapter)
      local part = tonumber(chapter.number) <= last_of_the_thesis and "The thesis" or "Four more papers"
      add(chapter.name, part, findings.placed_in(chapter))
    else
      add(chapter.name, "Appendices", chapter.blocks)
    end
  end
  add("faults", "Appendices", planted_faults(papers, next_letter()))
  add("twins", "Appendices", twins(papers, chapters, next_letter(1)))
  for _, name in ipairs({ "findings", "glossary", "bibliography" }) do
    add(name, "Reference", frame.fill(frame.read(name), papers, faults))
  end
  pages:insert(1, { name = "index", blocks = frame.fill(opening, papers, faults) })
  return pages, papers
end

-- The one file travels without the site, so what would lead there becomes plain text.
local function for_one_file(content)
  return content:walk({
    Link = function(link)
      if link.classes:includes("source-link") then return link.content end
    end,
    Div = function(div)
      if div.classes:includes("site-only") then return {} end
      div.attributes["data-widget"] = nil
      return div
    end,
  })
end

function Pandoc(document)
  local faults, targets = pandoc.List(), {}
  local pages, papers = pages_of(document.blocks, faults)
  for _, page in ipairs(pages) do blocks.identifiers_in(page.blocks, targets) end
  for _, page in ipairs(pages) do page.blocks = with_mathml(with_checked_links(page.blocks, targets, faults)) end
  if #faults > 0 then
    for _, fault in ipairs(faults) do io.stderr:write("report: ", fault, "\n") end
    os.exit(1)
  end

  write_site(pages, os.getenv("REPORT_STAGE"))
  local summary_path = os.getenv("REPORT_SUMMARY") or ""
  if summary_path ~= "" then data.write(summary_path, summary(papers)) end
  scoreboard.print(papers)

  -- The opening goes before the contents, so the template takes it as a variable.
  local opening, body = pages:remove(1), pandoc.Blocks({})
  for _, page in ipairs(pages) do body:extend(page.blocks) end
  return pandoc.Pandoc(for_one_file(body), {
    opening = pandoc.MetaBlocks(for_one_file(opening.blocks)),
    pagetitle = pandoc.utils.stringify(opening.blocks[1]),
  })
end
