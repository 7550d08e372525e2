-- The pages that frame the chapters, from pages/: the opening, the findings, the glossary and the bibliography.
local blocks = require("blocks")
local citations = require("citations")
local data = require("data")
local findings = require("findings")
local scoreboard = require("scoreboard")

local frame = {}

function frame.read(name) return pandoc.read(data.read(data.beside_the_builder("pages/" .. name .. ".md"))).blocks end

local function colophon()
  local function setting(name) return os.getenv("REPORT_" .. name) or "" end
  local text = ("Made by distmap at commit %s, with %s, on %s%s."):format(setting("COMMIT"), setting("COMPILER"),
    setting("PROCESSOR"), setting("SIZE") == "" and "" or ", at the papers' full sizes")
  return pandoc.Div(pandoc.Para(blocks.text(text)), { class = "caption" })
end

-- A div names a figure as FOLDER/FILE. If the run has not made that figure, the div is left out.
local function with_figure(div)
  local path = data.locate("figures", div.attributes.figure:match("^(.-)/(.+)$"))
  if not path then return {} end
  return div.content:walk({
    Image = function(image)
      image.src = path
      return image
    end,
  })
end

function frame.fill(content, papers, faults)
  local parts = {
    ["scoreboard-table"] = scoreboard.table,
    ["findings-by-paper"] = findings.by_paper,
    ["new-results-list"] = findings.new_results,
    headlines = findings.headlines,
    colophon = colophon,
    works = citations.entries,
  }
  content = citations.resolve(content, function(message) faults:insert("pages/: " .. message) end)
  return content:walk({
    Div = function(div)
      if parts[div.identifier] then return parts[div.identifier](papers) end
      if div.attributes.figure then return with_figure(div) end
    end,
    Span = function(span)
      if span.classes[1] ~= "verdict" then return nil end
      local name = pandoc.utils.stringify(span)
      return blocks.span("verdict " .. name:gsub(" ", "-"), name)
    end,
  })
end

return frame
