"""The Spanish and Chinese catalogues: complete, compiled, and used by a QGIS in that language."""

import re
import subprocess
from collections import Counter

import pytest
from qgis.PyQt.QtCore import QTranslator

from scripts import ROOT, messages
from scripts.headless import Headless

LANGUAGES = ["es", "zh_CN"]


def catalogue(language):
    return messages.read(ROOT / "i18n" / f"zssim_{language}.ts")


def fixed_parts(text):
    """Placeholders with their formats, parameter names in brackets, and line breaks."""
    return Counter(re.findall(r"\{[^}]*\}|[{}]|\[[A-Z_]+\]|\n", text))


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_text_is_translated_and_keeps_its_placeholders(language):
    translations = catalogue(language)
    assert set(translations) == set(messages.messages()), "run `make messages`"
    assert [text for text, words in translations.items() if not words or fixed_parts(words) != fixed_parts(text)] == []
    assert [text for text, words in translations.items() if words == text and len(text) > 40] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_compiled_file_is_current(language):
    translator, translations = QTranslator(), catalogue(language)
    assert translator.load(str(ROOT / "i18n" / f"zssim_{language}.qm"))
    compiled = {text: translator.translate("ZSSIM", text.encode()) for text in translations}
    assert compiled == translations, "run `make translations`"


@pytest.mark.parametrize("language", LANGUAGES)
def test_qgis_process_speaks_the_language_and_takes_the_same_names(language, tmp_path):
    qgis, words = Headless(tmp_path / "home"), catalogue(language)
    qgis.environment.update(LANGUAGE=language, LC_ALL="C.UTF-8")
    with next(tmp_path.glob("home/**/QGIS3.ini")).open("a", encoding="utf-8") as settings:
        settings.write(f"\n[locale]\noverrideFlag=true\nuserLocale={language}\n")
    shown = subprocess.check_output([qgis.program, "help", "zssim:forecast"], env=qgis.environment, encoding="utf-8")
    (notice,) = (text for text in words if text.startswith("Model-translated"))
    assert words["Forecast urban growth"] in shown
    assert words[notice] in shown

    city = qgis.run("samplecity", SIZE=60, OUTPUT=tmp_path / "city")
    maps, report = [city["LANDUSE_2010"], city["LANDUSE_2020"]], tmp_path / "report.html"
    qgis.run(
        "forecast", MAPS=maps, URBAN_CLASSES="1-3", END_YEAR=2025, RUNS=2, OUTPUT=tmp_path / "u.tif", REPORT=report
    )
    assert words["How far to trust it"] in report.read_text(encoding="utf-8")
    assert f'<html lang="{language.replace("_", "-")}">' in report.read_text(encoding="utf-8")
    assert re.search({"es": r"\b1\xa0\d{3}\b", "zh_CN": r"\b1,\d{3}\b"}[language], report.read_text(encoding="utf-8"))
    grown = qgis.run("simulaterules", LAND_USE=maps[1], PRESET=0, GENERATIONS=1, OUTPUT=tmp_path / "rules.tif")
    assert grown["NEW_CELLS"] > 0
