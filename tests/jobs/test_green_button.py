import io
from datetime import datetime
from decimal import Decimal as D

import pytest
from django.core.management import CommandError, call_command
from lxml import etree

from tests.support.portal import signed_up
from tests.support.prices import month_of

NAMES = {"a": "http://www.w3.org/2005/Atom", "e": "http://naesb.org/espi"}
XML_STAND_IN = """<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/XML/1998/namespace">
<attribute name="base" type="anyURI"/><attribute name="lang" type="language"/></schema>"""


class Offline(etree.Resolver):
    def resolve(self, address, public_id, context):
        return self.resolve_string(XML_STAND_IN, context) if address.endswith("/xml.xsd") else None


def exported(*arguments):
    written = io.StringIO()
    call_command("export", "greenbutton", *arguments, stdout=written)
    return etree.fromstring(written.getvalue().encode())


@pytest.fixture
def billed(desk, utility, without_collections):
    """An actual bill, an estimated one and its replacement, and an estimate across the end of summer time."""
    account = utility.open_steady(service_address="1 rue <Exemple> & Cie")
    utility.open(account="1002", meter="M2")
    utility.read({"2013-08-15": 6410})
    desk.close_to("2013-10-01")
    utility.read({"2013-09-25": 6615})
    desk.close_to("2013-11-25")
    assert utility.bills(status="replaced")
    return account


def test_the_feed_has_each_standing_bill_once(billed, utility):
    feed = exported("--account", "1001")

    def texts(path):
        return feed.xpath(f"//e:IntervalReading/{path}/text()", namespaces=NAMES)

    assert feed.xpath("//a:entry[.//e:UsagePoint]/a:title/text()", namespaces=NAMES) == ["1 rue <Exemple> & Cie"]
    assert (texts("e:value")[0], D(texts("e:cost")[0])) == ("310000", month_of(D(310)) * 100_000)
    assert texts("e:ReadingQuality/e:quality") == ["19", "8", "8", "8"]
    assert int(texts("e:timePeriod/e:start")[0]) == datetime.fromisoformat("2013-07-15T00:00-04:00").timestamp()
    assert [int(seconds) / 3600 for seconds in texts("e:timePeriod/e:duration")] == [744, 744, 720, 745]
    for summary in feed.iterfind(".//e:UsageSummary", NAMES):
        items = sum(int(each.text) for each in summary.iterfind(".//e:amount", NAMES))
        assert items == int(summary.findtext("e:billLastPeriod", namespaces=NAMES))
    assert len(exported().findall(".//e:UsagePoint", NAMES)) == 2
    with pytest.raises(CommandError, match="always XML"):
        exported("--format", "csv")


@pytest.mark.reference
def test_the_feeds_are_valid_against_the_schemas(desk, billed, reference):
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(Offline())
    # It imports the Atom schema.
    espi = etree.XMLSchema(etree.parse(reference / "data/greenbutton/espi.xsd", parser))
    for feed in (exported(), etree.fromstring(signed_up(desk, billed).get("green_button").content)):
        espi.assertValid(feed)
        resources = feed.xpath("//a:content/*", namespaces=NAMES)
        assert len({each.tag for each in resources}) == 6
        for resource in resources:
            espi.assertValid(resource)
    resources[-1].append(etree.Element("stray"))
    assert not espi.validate(resources[-1])
